# Orca runs this file when it starts. It gets a voice that prints each utterance as a line, and makes no sound.
import sys

from gi.repository import GLib
from orca import settings, speechserver


def say(text):
    # The line is printed once Orca has no event left to handle, so the test's next key finds it in its new mode.
    line = " ".join(text.split())
    GLib.idle_add(lambda: print(line, flush=True), priority=GLib.PRIORITY_LOW)


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SpeechServer()

    def speak(self, text=None, acss=None, interrupt=True):
        say(text or "")

    def speakCharacter(self, character, acss=None):
        say(character)


# Orca imports a voice by its module's name, and looks for the class `SpeechServer` there.
sys.modules["printed_speech"] = sys.modules[__name__]
settings.speechServerFactory = "printed_speech"
settings.speechFactoryModules = []
settings.enableBraille = False
settings.enableSound = False
settings.enableKeyEcho = False
settings.enablePositionSpeaking = True
