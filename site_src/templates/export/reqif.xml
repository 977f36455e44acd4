<?xml version="1.0" encoding="UTF-8"?>
{% macro named(identifier, name) %}IDENTIFIER="{{ identifier }}" LAST-CHANGE="{{ time }}" LONG-NAME="{{ name }}"{% endmacro %}
<REQ-IF xmlns="http://www.omg.org/spec/ReqIF/20110401/reqif.xsd" xmlns:xhtml="http://www.w3.org/1999/xhtml" xml:lang="{{ site.lang }}">
<THE-HEADER>
  <REQ-IF-HEADER IDENTIFIER="{{ id(export.edition.document, export.edition.id, site.lang) }}">
    <COMMENT>{{ export.wording }}</COMMENT>
    <CREATION-TIME>{{ time }}</CREATION-TIME>
    <REQ-IF-TOOL-ID>sodb</REQ-IF-TOOL-ID>
    <REQ-IF-VERSION>1.0</REQ-IF-VERSION>
    <SOURCE-TOOL-ID>sodb</SOURCE-TOOL-ID>
    <TITLE>{{ export.citation }}</TITLE>
  </REQ-IF-HEADER>
</THE-HEADER>
<CORE-CONTENT><REQ-IF-CONTENT>
<DATATYPES>
  <DATATYPE-DEFINITION-STRING {{ named(id("type", "STRING"), "String") }} MAX-LENGTH="4000"/>
  <DATATYPE-DEFINITION-XHTML {{ named(id("type", "XHTML"), "Text") }}/>
  {% if "BOOLEAN" in attributes.Requirement.values() %}
  <DATATYPE-DEFINITION-BOOLEAN {{ named(id("type", "BOOLEAN"), "Boolean") }}/>
  {% endif %}
  {% for name, options in choices.items() %}
  <DATATYPE-DEFINITION-ENUMERATION {{ named(id("type", name), name) }}><SPECIFIED-VALUES>
    {% for option in options %}
    <ENUM-VALUE {{ named(id(name, option), option) }}><PROPERTIES><EMBEDDED-VALUE KEY="{{ loop.index }}" OTHER-CONTENT=""/></PROPERTIES></ENUM-VALUE>
    {% endfor %}
  </SPECIFIED-VALUES></DATATYPE-DEFINITION-ENUMERATION>
  {% endfor %}
</DATATYPES>
<SPEC-TYPES>
  {% for owner, kinds in attributes.items() %}
  {% set tag = "SPECIFICATION-TYPE" if owner == root.kind else "SPEC-OBJECT-TYPE" %}
  <{{ tag }} {{ named(id(owner), owner) }}><SPEC-ATTRIBUTES>
    {% for name, kind in kinds.items() %}
    <ATTRIBUTE-DEFINITION-{{ kind }} {{ named(id(owner, name), names.get(name, name)) }}{% if name in choices %} MULTI-VALUED="{{ (name == 'Marks') | lower }}"{% endif %}>
      <TYPE><DATATYPE-DEFINITION-{{ kind }}-REF>{{ id("type", name if name in choices else kind) }}</DATATYPE-DEFINITION-{{ kind }}-REF></TYPE>
    </ATTRIBUTE-DEFINITION-{{ kind }}>
    {% endfor %}
  </SPEC-ATTRIBUTES></{{ tag }}>
  {% endfor %}
</SPEC-TYPES>
<SPEC-OBJECTS>
{% for item in items %}
<SPEC-OBJECT IDENTIFIER="{{ item.id }}" LAST-CHANGE="{{ item.changed }}" LONG-NAME="{{ item.name }}">
<VALUES>
{{ item.values }}
</VALUES>
<TYPE><SPEC-OBJECT-TYPE-REF>sodb-{{ item.kind }}</SPEC-OBJECT-TYPE-REF></TYPE>
</SPEC-OBJECT>
{% endfor %}
</SPEC-OBJECTS>
<SPECIFICATIONS>
<SPECIFICATION {{ named(root.id, export.citation) }}>
<VALUES>
{{ root.values }}
</VALUES>
<TYPE><SPECIFICATION-TYPE-REF>{{ id(root.kind) }}</SPECIFICATION-TYPE-REF></TYPE>
<CHILDREN>
{% for item in root.children recursive %}
<SPEC-HIERARCHY IDENTIFIER="{{ item.id }}-place" LAST-CHANGE="{{ time }}"><OBJECT><SPEC-OBJECT-REF>{{ item.id }}</SPEC-OBJECT-REF></OBJECT>
{%- if item.children %}<CHILDREN>
{{ loop(item.children) }}</CHILDREN>{% endif %}</SPEC-HIERARCHY>
{% endfor %}
</CHILDREN>
</SPECIFICATION>
</SPECIFICATIONS>
</REQ-IF-CONTENT></CORE-CONTENT>
</REQ-IF>
