"""The verdict on each statement, and the score of a sheet."""
