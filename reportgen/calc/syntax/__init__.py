"""Text into trees and back. Nothing here knows a value."""
