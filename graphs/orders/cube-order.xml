<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>Cube order</title>
  <nodes>
    <node><name>0</name></node>
    <node><name>a</name></node>
    <node><name>b</name></node>
    <node><name>c</name></node>
    <node><name>ab</name></node>
    <node><name>ac</name></node>
    <node><name>bc</name></node>
    <node><name>abc</name></node>
  </nodes>
  <edges>
    <edge from="0" to="a"/>
    <edge from="0" to="b"/>
    <edge from="0" to="c"/>
    <edge from="a" to="ab"/>
    <edge from="a" to="ac"/>
    <edge from="b" to="ab"/>
    <edge from="b" to="bc"/>
    <edge from="c" to="ac"/>
    <edge from="c" to="bc"/>
    <edge from="ab" to="abc"/>
    <edge from="ac" to="abc"/>
    <edge from="bc" to="abc"/>
  </edges>
</graph>
