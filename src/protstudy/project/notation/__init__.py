"""The field's notation, with a small grammar for each quantity. Nothing here knows of files or rows."""
