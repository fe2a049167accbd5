"""One folder for each topic. Its wording file and its tests have the same name."""
