# The theme's settings. `sodb build` stages the pages beside a copy of this file, to which it adds the
# language and the folders. The plugin is only for those who type `mkdocs build` or `mkdocs serve`.
site_name: SODB
use_directory_urls: false # so that the site also works from a folder
docs_dir: regulation
plugins: [sodb]
theme:
  name: material
  variant: classic # read by Zensical only
  font: false # the default fonts come from another host
  favicon: assets/icon.svg
  palette: {scheme: default, primary: custom, accent: custom} # the colours are in styles/core.css
extra_css:
  - assets/sodb.css
extra_javascript:
  - assets/sodb.js
