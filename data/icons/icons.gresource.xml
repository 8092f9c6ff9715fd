<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <!-- GTK recolours a symbolic icon by forcing its fill, so outlines are filled paths, never
       strokes. Lines are 1.3 wide with round ends, on a 16 x 16 page. -->
  <gresource prefix="/app/lamina/Lamina/icons/scalable/actions">
    <file>lamina-add-symbolic.svg</file>
    <file>lamina-arc-symbolic.svg</file>
    <file>lamina-axis-symbolic.svg</file>
    <file>lamina-check-symbolic.svg</file>
    <file>lamina-circle-symbolic.svg</file>
    <file>lamina-copy-symbolic.svg</file>
    <file>lamina-cross-symbolic.svg</file>
    <file>lamina-delete-symbolic.svg</file>
    <file>lamina-dimension-symbolic.svg</file>
    <file>lamina-ellipse-symbolic.svg</file>
    <file>lamina-expand-symbolic.svg</file>
    <file>lamina-fit-symbolic.svg</file>
    <file>lamina-goal-symbolic.svg</file>
    <file>lamina-hidden-symbolic.svg</file>
    <file>lamina-line-symbolic.svg</file>
    <file>lamina-lock-symbolic.svg</file>
    <file>lamina-menu-symbolic.svg</file>
    <file>lamina-mirror-symbolic.svg</file>
    <file>lamina-more-shapes-symbolic.svg</file>
    <file>lamina-new-symbolic.svg</file>
    <file>lamina-overlays-symbolic.svg</file>
    <file>lamina-plot-symbolic.svg</file>
    <file>lamina-point-symbolic.svg</file>
    <file>lamina-polygon-symbolic.svg</file>
    <file>lamina-polyline-symbolic.svg</file>
    <file>lamina-present-symbolic.svg</file>
    <file>lamina-profile-symbolic.svg</file>
    <file>lamina-quarter-circle-symbolic.svg</file>
    <file>lamina-rectangle-symbolic.svg</file>
    <file>lamina-redo-symbolic.svg</file>
    <file>lamina-save-symbolic.svg</file>
    <file>lamina-select-symbolic.svg</file>
    <file>lamina-semicircle-symbolic.svg</file>
    <file>lamina-settings-symbolic.svg</file>
    <file>lamina-sidebar-symbolic.svg</file>
    <file>lamina-snap-symbolic.svg</file>
    <file>lamina-step-symbolic.svg</file>
    <file>lamina-text-symbolic.svg</file>
    <file>lamina-triangle-symbolic.svg</file>
    <file>lamina-turn-symbolic.svg</file>
    <file>lamina-undo-symbolic.svg</file>
    <file>lamina-vertex-symbolic.svg</file>
    <file>lamina-warning-symbolic.svg</file>
    <file>lamina-zoom-in-symbolic.svg</file>
    <file>lamina-zoom-out-symbolic.svg</file>
  </gresource>
  <gresource prefix="/app/lamina/Lamina/icons/scalable/apps">
    <file>app.lamina.Lamina.svg</file>
  </gresource>
</gresources>
