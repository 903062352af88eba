/** The bundler puts in the text of the page. */
declare module '*.md' {
  const text: string;
  export default text;
}
