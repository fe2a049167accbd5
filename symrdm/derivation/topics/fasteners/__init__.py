"""Pins, rivets and clevises."""
