"""Office Open XML: DOCX, PPTX and XLSX. Only the paragraphs that change are written anew."""
