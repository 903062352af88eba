/** `(_Wheel1 _Wheel2)` gives `(_Wheel _Wheel)`, so that answers about different instances can be found alike. */
export function withoutLabelNumbers(text: string): string {
  return text.replaceAll(/_[^\s()]*/g, (label) => label.replaceAll(/\d+/g, ''));
}
