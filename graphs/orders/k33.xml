<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>K3,3</title>
  <nodes>
    <node><name>a</name></node>
    <node><name>x</name></node>
    <node><name>y</name></node>
    <node><name>z</name></node>
    <node><name>b</name></node>
    <node><name>c</name></node>
  </nodes>
  <edges>
    <edge from="a" to="x"/>
    <edge from="a" to="y"/>
    <edge from="a" to="z"/>
    <edge from="b" to="x"/>
    <edge from="b" to="y"/>
    <edge from="b" to="z"/>
    <edge from="c" to="x"/>
    <edge from="c" to="y"/>
    <edge from="c" to="z"/>
  </edges>
</graph>
