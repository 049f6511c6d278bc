"""The foundation plan: where each footing stands, and which ones overlap."""
