package orrery.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import orrery.graph.InputException;

/** What a file may be called, which differs between systems. */
public final class SystemPaths {
  /** Windows takes these names for devices, in any folder and with any extension. */
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(CON|PRN|AUX|NUL|(?:COM|LPT)[1-9]) *(?=\\.|$)");

  private static final Pattern FORBIDDEN_ON_WINDOWS = Pattern.compile("[<>:\"|?*\\p{Cntrl}]");

  /** What is left of a name over 255 bytes, in characters, which take up to four bytes each. */
  private static final int SHORTENED_LENGTH = 48;

  private SystemPaths() {}

  /** The path that a user wrote; throws an {@link InputException} if this system has none such. */
  public static Path pathOf(String text) {
    OperatingSystem system = OperatingSystem.current();
    try {
      if (system == OperatingSystem.WINDOWS && deviceIn(text).isPresent()) {
        throw new InvalidPathException(text, "a device");
      }
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(text + ": " + whyInvalid(text, system), e);
    }
  }

  /** The cause and the cure, for a path that the system has refused. */
  static String whyInvalid(String text, OperatingSystem system) {
    if (system != OperatingSystem.WINDOWS) {
      return text.contains("\0")
          ? "a file's name cannot hold a null character; choose another name"
          : "the locale cannot spell this name; try LC_ALL=C.UTF-8";
    }
    Matcher forbidden =
        FORBIDDEN_ON_WINDOWS.matcher(text.replaceFirst("^(\\\\\\\\\\?\\\\)?[A-Za-z]:", ""));
    if (!forbidden.find()) {
      return deviceIn(text)
          .map(device -> "Windows keeps the name " + device + " for a device; choose another name")
          .orElse("Windows allows no such path; look for a blank at the end of a name");
    }
    return switch (forbidden.group()) {
      case "*" -> "Windows allows no * in a name, and as a wildcard it gave no file; name the file";
      case "?" ->
          "Windows allows no ? in a name, and passes letters outside its code page to Java as ?;"
              + " choose another name";
      default -> "Windows allows none of < > : \" | ? * in a name; choose another name";
    };
  }

  /**
   * A name to offer for a new file, which every system accepts, so that it can be sent anywhere.
   */
  public static String portable(String name) {
    String plain = name.replaceAll("[\\\\/:*?\"<>|\\s\\p{Cntrl}]+", "-").replaceAll("\\.+$", "");
    int dot = plain.lastIndexOf('.');
    String extension = dot >= 0 && plain.length() - dot <= 20 ? plain.substring(dot) : "";
    String stem = plain.substring(0, plain.length() - extension.length());
    if (plain.getBytes(StandardCharsets.UTF_8).length > 255) {
      stem = stem.substring(0, stem.offsetByCodePoints(0, SHORTENED_LENGTH));
    }
    return (DEVICE.matcher(stem).lookingAt() ? "_" : "") + stem + extension;
  }

  private static Optional<String> deviceIn(String path) {
    Matcher device = DEVICE.matcher(path.replaceFirst("(?s).*[/\\\\:]", ""));
    return device.lookingAt() ? Optional.of(device.group(1)) : Optional.empty();
  }
}
