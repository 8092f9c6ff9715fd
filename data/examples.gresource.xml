<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/app/lamina/Lamina">
    <file>examples/rectangle.lamina</file>
    <file>examples/right-triangle.lamina</file>
    <file>examples/tee.lamina</file>
    <file>examples/unequal-angle.lamina</file>
    <file>examples/channel.lamina</file>
    <file>examples/zed.lamina</file>
    <file>examples/plate-girder.lamina</file>
    <file>examples/hollow-box.lamina</file>
    <file>examples/corner-bracket.lamina</file>
    <file>examples/eccentric-bore.lamina</file>
    <file>examples/hexagon.lamina</file>
    <file>examples/arch.lamina</file>
    <file>examples/dam.lamina</file>
    <file>examples/sector.lamina</file>
    <file>examples/parabola.lamina</file>
    <file>examples/between-curves.lamina</file>
    <file>examples/corrugation.lamina</file>
    <file>examples/notched-plate.lamina</file>
    <file>examples/lug.lamina</file>
    <file>examples/step.lamina</file>
  </gresource>
</gresources>
