format:
  date: long
