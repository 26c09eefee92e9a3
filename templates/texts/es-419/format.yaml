format:
  decimal: "."
