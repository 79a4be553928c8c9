export const catalogue = {
  "wave-empty": { summary: "The waveform input has nothing in it." },
  "wave-wrong-input": { summary: "The input is neither VCD nor CSV, but IR, VHDL, a transcript or something else." },
  "wave-cut-short": { summary: "The waveform ends early; what it holds is used." },
  "wave-malformed": { summary: "A line of the waveform is not VCD or CSV." },
  "wave-unsupported": { summary: "The waveform uses something that can't be read or written, such as extended VCD." },
  "wave-no-timescale": { summary: "The VCD file has no $timescale, so its times are taken as nanoseconds." },
  "wave-undeclared-code": { summary: "The VCD file gives values to an identifier code that it doesn't declare." },
  "wave-no-signal": { summary: "A path or pattern matches no signal, or several where one is needed." },
  "wave-bad-request": { summary: "A measurement, window or option doesn't make sense for this waveform." },
  "wave-left-out": { summary: "Signals or changes were left out to keep the output to a usable size." },
} as const;
