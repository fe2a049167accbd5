"""Results plotted on graduated axes."""
