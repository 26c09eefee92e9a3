format:
  date: d MMMM y
