"""Other ways of stating a quantity, such as X/R or secondary amperes, and their conversion to the model's."""
