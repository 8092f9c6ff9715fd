"""Drives the real window as a person would: xdotool moves and types, and AT-SPI reads."""
