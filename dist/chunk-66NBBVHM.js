import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);
import {
  jsonText
} from "./chunk-UWA5SXJF.js";
import {
  printable
} from "./chunk-5Q2BSNO2.js";
import {
  unicodeEscape
} from "./chunk-FABSRBXC.js";

// src/report/html/writer.ts
var POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
function htmlText(text) {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}
function dataElement(id, value) {
  return `<script type="application/json" id="${id}">${jsonText(value).replaceAll("<", unicodeEscape)}</script>`;
}
function htmlPage({ title, style, body }) {
  const head = [
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${htmlText(title)}</title>`,
    `<style>${style}</style>`
  ];
  return [
    "<!doctype html>",
    '<html lang="en">',
    "<head>",
    ...head,
    "</head>",
    "<body>",
    ...body,
    "</body>",
    "</html>\n"
  ].join("\n");
}

export {
  htmlText,
  dataElement,
  htmlPage
};
