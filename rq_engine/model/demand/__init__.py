"""What will be demanded: the demand models, and the tables and scenarios made from them."""
