"""Charts: axes and labelled curves in engineering units."""
