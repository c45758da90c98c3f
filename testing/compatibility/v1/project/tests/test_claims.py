# @spec feature/claim-packet#hold-packet
def test_holds():
    pass


# @spec feature/claim-packet#hold-packet/already-held
def test_refuses_a_held_packet():
    pass


# @spec feature/claim-packet#name-on-label
def test_label():
    assert False


# @spec feature/claim-packet#claim-limit
def test_limit():
    pass


# @spec feature/claim-packet#remind
def test_reminder():
    pass
