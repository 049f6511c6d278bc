"""A trace as the steps of a report: every one of them, or condensed to what governs."""
