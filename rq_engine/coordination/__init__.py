"""What items share: storage pools and the catalogue's fill rate. Nothing here reads or writes."""
