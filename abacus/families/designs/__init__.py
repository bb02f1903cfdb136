"""The design sheets: one mark on a chart of φ and c gives a whole shoring."""
