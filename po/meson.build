# Compiles each language in LINGUAS. build-aux/update-translations refreshes the .po files.
i18n.gettext(meson.project_name())
