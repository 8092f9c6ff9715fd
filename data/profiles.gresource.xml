<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/lamina/Lamina">
    <file compressed="true">profiles.csv</file>
  </gresource>
</gresources>
