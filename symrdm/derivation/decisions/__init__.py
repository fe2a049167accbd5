"""What keeps a decision true: audits, stated cases, and data that a later step fixes."""
