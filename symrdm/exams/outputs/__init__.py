"""What an exam is turned into: sheets, tables of answers, Moodle questions."""
