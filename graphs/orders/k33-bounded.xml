<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>K3,3 with top and bottom</title>
  <nodes>
    <node><name>bottom</name></node>
    <node><name>a</name></node>
    <node><name>b</name></node>
    <node><name>c</name></node>
    <node><name>x</name></node>
    <node><name>y</name></node>
    <node><name>z</name></node>
    <node><name>top</name></node>
  </nodes>
  <edges>
    <edge from="bottom" to="a"/>
    <edge from="bottom" to="b"/>
    <edge from="bottom" to="c"/>
    <edge from="a" to="x"/>
    <edge from="a" to="y"/>
    <edge from="a" to="z"/>
    <edge from="b" to="x"/>
    <edge from="b" to="y"/>
    <edge from="b" to="z"/>
    <edge from="c" to="x"/>
    <edge from="c" to="y"/>
    <edge from="c" to="z"/>
    <edge from="x" to="top"/>
    <edge from="y" to="top"/>
    <edge from="z" to="top"/>
  </edges>
</graph>
