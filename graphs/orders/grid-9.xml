<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>Grid 9</title>
  <nodes>
    <node><name>0-0</name></node>
    <node><name>1-0</name></node>
    <node><name>0-1</name></node>
    <node><name>1-1</name></node>
    <node><name>0-2</name></node>
    <node><name>1-2</name></node>
    <node><name>2-0</name></node>
    <node><name>2-1</name></node>
    <node><name>2-2</name></node>
  </nodes>
  <edges>
    <edge from="0-0" to="1-0"/>
    <edge from="0-0" to="0-1"/>
    <edge from="0-1" to="1-1"/>
    <edge from="0-1" to="0-2"/>
    <edge from="0-2" to="1-2"/>
    <edge from="1-0" to="2-0"/>
    <edge from="1-0" to="1-1"/>
    <edge from="1-1" to="2-1"/>
    <edge from="1-1" to="1-2"/>
    <edge from="1-2" to="2-2"/>
    <edge from="2-0" to="2-1"/>
    <edge from="2-1" to="2-2"/>
  </edges>
</graph>
