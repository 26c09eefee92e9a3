"""What a setting must meet: currents to ride through, limits to clear within, and bounds on its pickup."""
