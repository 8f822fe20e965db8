# A workspace of its own, so that installing Gatehouse does not install Better Auth.
packages: []
