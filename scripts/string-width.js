// Takes the place of the package string-width, with which yargs lays out its help. That package makes an Intl.Segmenter
// and a regex of every emoji as it loads, which is most of yargs' start-up time. Our help is ASCII, one column a character.
export default function stringWidth(text) {
  return text.length;
}
