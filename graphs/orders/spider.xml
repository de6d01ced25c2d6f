<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>Spider</title>
  <nodes>
    <node><name>bottom</name></node>
    <node><name>foot1</name></node>
    <node><name>knee1</name></node>
    <node><name>body</name></node>
    <node><name>foot2</name></node>
    <node><name>knee2</name></node>
    <node><name>foot3</name></node>
    <node><name>knee3</name></node>
    <node><name>foot4</name></node>
    <node><name>knee4</name></node>
    <node><name>foot5</name></node>
    <node><name>knee5</name></node>
    <node><name>foot6</name></node>
    <node><name>knee6</name></node>
    <node><name>head</name></node>
  </nodes>
  <edges>
    <edge from="bottom" to="foot1"/>
    <edge from="foot1" to="knee1"/>
    <edge from="knee1" to="body"/>
    <edge from="bottom" to="foot2"/>
    <edge from="foot2" to="knee2"/>
    <edge from="knee2" to="body"/>
    <edge from="bottom" to="foot3"/>
    <edge from="foot3" to="knee3"/>
    <edge from="knee3" to="body"/>
    <edge from="bottom" to="foot4"/>
    <edge from="foot4" to="knee4"/>
    <edge from="knee4" to="body"/>
    <edge from="bottom" to="foot5"/>
    <edge from="foot5" to="knee5"/>
    <edge from="knee5" to="body"/>
    <edge from="bottom" to="foot6"/>
    <edge from="foot6" to="knee6"/>
    <edge from="knee6" to="body"/>
    <edge from="body" to="head"/>
  </edges>
</graph>
