"""Turns a study into its documents: a PDF for each language, the figures as SVG, and the workbook.

`sections` and `annexes` choose what to print and put it into words, the templates lay it out, and WeasyPrint
makes the PDF. Nothing here writes into the result folder.
"""
