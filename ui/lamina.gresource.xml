<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/lamina/Lamina">
    <file>style.css</file>
    <file preprocess="xml-stripblanks">canvas.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/menus.ui">menus.ui</file>
  </gresource>
</gresources>
