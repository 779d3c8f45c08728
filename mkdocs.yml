site_name: heatcore
site_description: Heat-transfer solutions that are right, that explain, and that rework themselves for your numbers.
# Optional: pages use relative addresses. It serves the sitemap and the "not found" page.
site_url: !ENV [SITE_URL, null]
copyright: Text and code under the MIT licence.

theme:
  name: material
  font: false
  icon:
    logo: material/thermometer-lines
  favicon: favicon.svg
  features:
    - content.code.copy
    - navigation.footer
    - navigation.indexes
    - navigation.instant
    - navigation.tabs
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: { icon: material/weather-night, name: Switch to dark mode }
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: { icon: material/weather-sunny, name: Switch to light mode }

extra:
  generator: false

plugins:
  - search
  - heatcore:
      reference_pages: true
  - mkdocstrings:
      enable_inventory: false
      handlers:
        python:
          options:
            show_source: false
            show_root_heading: true
            show_bases: false
            heading_level: 3
            docstring_section_style: list
            merge_init_into_class: true
            members_order: source
            filters: ["!^_"]

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - tables
  - toc: { permalink: false }
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - markdown_include.include: { base_path: docs/_shared, throwException: true }

exclude_docs: /_shared/

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

watch:
  - site_src/heatcore_site/web/src

# `folder/*` stands for every page in the folder.
nav:
  - Home: index.md
  - Solutions: [solutions/*]
  - Calculators: [calculators/*]
  - Charts: [charts/*]
  - Tables: [tables/*]
  - Theory: [theory/*]
  - Manual: [manual/*]
