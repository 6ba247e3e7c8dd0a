- id: iikae-check
  name: iikae check
  description: Find what makes English or Japanese prose hard to translate.
  entry: iikae check
  language: python
  files: (?i)\.(md|markdown|txt|html?|xhtml|pot?|xlf|xliff)$
  exclude: (^|/)(requirements|constraints|CMakeLists|robots)[^/]*\.txt$
  require_serial: true
