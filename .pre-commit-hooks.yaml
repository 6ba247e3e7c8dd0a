- id: iikae-check
  name: iikae check
  description: Find what makes English or Japanese prose hard to translate.
  entry: iikae check
  language: python
  files: (?i)\.(mdx?|markdown|rst|adoc|asciidoc|txt|html?|xhtml|srt|vtt|pot?|xlf|xliff|arb|docx|pptx|xlsx)$
  exclude: (^|/)(requirements|constraints|CMakeLists|robots)[^/]*\.txt$
  require_serial: true
