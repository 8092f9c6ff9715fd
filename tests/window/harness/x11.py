"""What a window manager does and xdotool cannot: ask a window to close, or whether it is alive."""

import ctypes
import select
from ctypes import POINTER, byref, c_int, c_long, c_uint, c_ulong, c_void_p
from typing import NamedTuple

CLIENT_MESSAGE, VIEWABLE, SUBSTRUCTURE_NOTIFY, REVERT_TO_PARENT = 33, 2, 1 << 19, 2

xlib = ctypes.CDLL("libX11.so.6")
xlib.XOpenDisplay.restype = c_void_p
# A window may go away between any two requests.
IGNORE_ERROR = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p)(lambda display, error: 0)


class Message(ctypes.Structure):
    """XClientMessageEvent, padded to the size of an XEvent."""
    _fields_ = [("type", c_int), ("serial", c_ulong), ("sent", c_int), ("display", c_void_p),
                ("window", c_ulong), ("kind", c_ulong), ("format", c_int), ("data", c_long * 24)]


class Attributes(ctypes.Structure):
    """XWindowAttributes, with the members that are not needed run together."""
    _fields_ = [("box", c_int * 4), ("depths", c_int * 2), ("owners", c_void_p * 2),
                ("gravities", c_int * 4), ("backing", c_ulong * 2), ("save_under", c_int),
                ("colormap", c_ulong), ("installed", c_int), ("state", c_int),
                ("masks", c_long * 3), ("is_popup", c_int), ("screen", c_void_p)]


class Text(ctypes.Structure):
    """XTextProperty."""
    _fields_ = [("value", c_void_p), ("encoding", c_ulong), ("format", c_int), ("length", c_ulong)]


class Surface(NamedTuple):
    id: int
    title: str
    box: tuple[int, ...]  # left, top, width, height
    is_popup: bool


class Screen:
    def __init__(self) -> None:
        self._display = c_void_p(xlib.XOpenDisplay(None))
        assert self._display, "the display cannot be opened"
        xlib.XSetErrorHandler(IGNORE_ERROR)
        self._root = c_ulong(xlib.XDefaultRootWindow(self._display))
        xlib.XSelectInput(self._display, self._root, c_long(SUBSTRUCTURE_NOTIFY))
        self._pings = 0

    def surfaces(self) -> list[Surface]:
        """The visible windows and popups, oldest first."""
        unused, children, count = c_ulong(), POINTER(c_ulong)(), c_uint()
        xlib.XQueryTree(self._display, self._root, byref(unused), byref(unused), byref(children),
                        byref(count))
        ids = sorted(children[:count.value])
        xlib.XFree(children)
        return [surface for surface in map(self._describe, ids) if surface]

    def _describe(self, window: int) -> Surface | None:
        attributes, name = Attributes(), Text()
        xlib.XGetWindowAttributes(self._display, c_ulong(window), byref(attributes))
        if attributes.state != VIEWABLE or min(attributes.box[2:]) <= 1:
            return None
        xlib.XGetTextProperty(self._display, c_ulong(window), byref(name),
                              c_ulong(xlib.XInternAtom(self._display, b"_NET_WM_NAME", False)))
        title = ctypes.string_at(name.value, name.length).decode() if name.value else ""
        xlib.XFree(c_void_p(name.value))
        return Surface(window, title, tuple(attributes.box), bool(attributes.is_popup))

    def focus(self, surface: Surface) -> None:
        xlib.XSetInputFocus(self._display, c_ulong(surface.id), REVERT_TO_PARENT, c_ulong(0))
        xlib.XSync(self._display, False)

    def close(self, surface: Surface) -> None:
        self._send(surface, b"WM_DELETE_WINDOW", 0)

    def answers(self, surface: Surface, seconds: float) -> bool:
        """A program answers only when it has taken in all the events that came before."""
        self._pings += 1
        self._send(surface, b"_NET_WM_PING", self._pings)
        event = Message()
        while xlib.XPending(self._display) or select.select(
                [xlib.XConnectionNumber(self._display)], [], [], seconds)[0]:
            xlib.XNextEvent(self._display, byref(event))
            if event.type == CLIENT_MESSAGE and event.data[1] == self._pings:
                return True
        return False

    def _send(self, surface: Surface, protocol: bytes, stamp: int) -> None:
        message = Message(type=CLIENT_MESSAGE, window=surface.id, format=32,
                          kind=xlib.XInternAtom(self._display, b"WM_PROTOCOLS", False))
        message.data[:3] = xlib.XInternAtom(self._display, protocol, False), stamp, surface.id
        xlib.XSendEvent(self._display, c_ulong(surface.id), False, c_long(0), byref(message))
        xlib.XSync(self._display, False)
