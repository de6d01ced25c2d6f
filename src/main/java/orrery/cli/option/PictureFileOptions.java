package orrery.cli.option;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import orrery.io.export.Backdrop;
import orrery.io.export.ExportFormat;
import orrery.io.export.PictureSettings;
import orrery.io.export.PictureSizes;
import orrery.io.picture.Picture;
import orrery.io.world.VrmlLook;
import picocli.CommandLine.Option;

/** The options that become {@link PictureSettings}: those of the file, whatever graph it shows. */
final class PictureFileOptions {
  private static final Pattern SIDES = Pattern.compile("0*([1-9]\\d{0,8})[xX]0*([1-9]\\d{0,8})");

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels. Default: 1600x1200; films and plots 640x480.")
  @Nullable String size;

  @Option(
      names = "--background",
      paramLabel = "COLOUR",
      description =
          "dark, light, a colour such as '#fdf6e3', transparent (for a light page) or transparent-dark. Default: dark; plots light.")
  @Nullable String background;

  @Option(names = "--no-legend", description = "Leave the legend out.")
  boolean noLegend;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "The most frames of a film or a page. Default: 80.")
  int frames = PictureSettings.DEFAULT.frames();

  @Option(names = "--fps", paramLabel = "N", description = "A film's frames a second. Default: 20.")
  int framesPerSecond = PictureSettings.DEFAULT.framesPerSecond();

  @Option(
      names = "--look",
      paramLabel = "NAME",
      description =
          "A VRML look by its name, or a template file. Default: " + VrmlLook.DEFAULT + ".")
  @Nullable String look;

  void check(List<ExportFormat> formats, int panels) {
    PictureSettings settings = settings();
    if (look != null) {
      VrmlLook.named(look);
    }
    for (ExportFormat format : formats) {
      Optional<PictureSizes.Refusal> refusal = PictureSizes.refusal(format, settings, panels);
      if (refusal.isPresent()) {
        throw new UsageException(
            "--size for ." + format.extensions().get(0) + ": " + refusal.get().message());
      }
    }
  }

  PictureSettings settings() {
    OptionChecks.checkRange(
        "--frames", frames, PictureSettings.MIN_FRAMES, PictureSettings.MAX_FRAMES);
    OptionChecks.checkRange("--fps", framesPerSecond, 1, PictureSettings.MAX_FRAMES_PER_SECOND);
    Backdrop backdrop =
        Backdrop.parse(Objects.requireNonNullElse(background, "dark"))
            .orElseThrow(
                () ->
                    new UsageException(
                        "--background must be dark, light, transparent, transparent-dark or a colour such as '#fdf6e3', not '"
                            + background
                            + "'"));
    PictureSettings settings =
        PictureSettings.DEFAULT
            .withFrames(frames, framesPerSecond)
            .withBackdrop(backdrop)
            .withLegend(!noLegend);
    settings = look == null ? settings : settings.withLook(look);
    if (size == null) {
      return settings;
    }
    Matcher sides = SIDES.matcher(size);
    if (!sides.matches()) {
      throw new UsageException(
          "--size must be like 1600x1200, with sides from 1 to "
              + Picture.MAX_SIDE
              + ", not '"
              + size
              + "'");
    }
    return settings.withSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
  }
}
