<?xml version="1.0" encoding="UTF-8"?>
<graph directed="true">
  <title>Projective plane</title>
  <nodes>
    <node><name>bottom</name></node>
    <node><name>1</name></node>
    <node><name>2</name></node>
    <node><name>3</name></node>
    <node><name>4</name></node>
    <node><name>5</name></node>
    <node><name>6</name></node>
    <node><name>7</name></node>
    <node><name>124</name></node>
    <node><name>235</name></node>
    <node><name>346</name></node>
    <node><name>457</name></node>
    <node><name>156</name></node>
    <node><name>267</name></node>
    <node><name>137</name></node>
    <node><name>top</name></node>
  </nodes>
  <edges>
    <edge from="bottom" to="1"/>
    <edge from="bottom" to="2"/>
    <edge from="bottom" to="3"/>
    <edge from="bottom" to="4"/>
    <edge from="bottom" to="5"/>
    <edge from="bottom" to="6"/>
    <edge from="bottom" to="7"/>
    <edge from="1" to="124"/>
    <edge from="2" to="124"/>
    <edge from="4" to="124"/>
    <edge from="2" to="235"/>
    <edge from="3" to="235"/>
    <edge from="5" to="235"/>
    <edge from="3" to="346"/>
    <edge from="4" to="346"/>
    <edge from="6" to="346"/>
    <edge from="4" to="457"/>
    <edge from="5" to="457"/>
    <edge from="7" to="457"/>
    <edge from="1" to="156"/>
    <edge from="5" to="156"/>
    <edge from="6" to="156"/>
    <edge from="2" to="267"/>
    <edge from="6" to="267"/>
    <edge from="7" to="267"/>
    <edge from="1" to="137"/>
    <edge from="3" to="137"/>
    <edge from="7" to="137"/>
    <edge from="124" to="top"/>
    <edge from="235" to="top"/>
    <edge from="346" to="top"/>
    <edge from="457" to="top"/>
    <edge from="156" to="top"/>
    <edge from="267" to="top"/>
    <edge from="137" to="top"/>
  </edges>
</graph>
