"""What pages and exercises share: a rule, and a worked case of it, in words and symbols."""
