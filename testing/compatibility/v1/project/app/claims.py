# @spec feature/claim-packet#hold-packet
def claim(packet): ...


# @spec feature/claim-packet#claim-limit, feature/claim-packet#name-on-label
def label(gardener): ...


# @spec feature/claim-packet#show-origin
def origin(packet): ...
