ordering_of_classes: list[str]
