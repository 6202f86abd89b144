# The manual as a site. scripts/build-docs gathers its pages, and builds it.
site_name: qlsbench
docs_dir: build/manual
site_dir: build/site
use_directory_urls: false
strict: true
validation: {omitted_files: warn, unrecognized_links: warn, anchors: warn}

theme:
  name: material
  font: false
  features: [navigation.sections, content.code.copy]
markdown_extensions:
  - pymdownx.superfences
  - toc: {permalink: true}
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [python]
          options: {show_source: false, show_bases: false, show_root_toc_entry: false, heading_level: 2}

nav:
  - Start:
      - Overview: README.md
      - docs/tutorial.md
      - docs/concepts.md
      - docs/install.md
  - How to:
      - docs/assess.md
      - docs/matrices.md
      - docs/estimate.md
      - docs/report.md
      - docs/own-solver.md
      - docs/circuits.md
      - docs/precondition.md
      - docs/scaling.md
      - docs/verify.md
      - docs/studies.md
      - docs/python.md
      - docs/add-a-family.md
  - Reference:
      - docs/results.md
      - docs/paper.md
      - docs/solvers.md
      - datasets/README.md
      - docs/datasets.md
      - Families:
          - docs/random.md
          - docs/simplex.md
          - docs/poisson.md
          - docs/evolution.md
          - docs/interior-point.md
          - docs/models.md
      - docs/commands.md
      - docs/python-reference.md
      - CHANGELOG.md
  - For developers:
      - CONTRIBUTING.md
      - docs/architecture.md
      - docs/add-a-solver.md
      - docs/compiler.md
      - docs/measuring.md
      - docs/parsing.md
      - docs/benchmarks.md
