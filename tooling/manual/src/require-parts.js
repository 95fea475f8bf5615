// A TypeDoc plugin that fails the build unless each function's page has all its parts.
import { scope } from "@x/config/workspace";
import { Application, Comment, ReflectionKind } from "typedoc";

const hasCost = (comment) => Comment.combineDisplayParts(comment.summary).includes("O(");

const PARTS = {
  "a cost, such as O(n)": hasCost,
  "@throws": (comment) => comment.getTag("@throws"),
  "@example": (comment) => comment.getTag("@example"),
};

/** @param {Application} app */
export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const { name, signatures } of project.getReflectionsByKind(ReflectionKind.Function)) {
      for (const [part, isIn] of Object.entries(PARTS)) {
        if (!signatures.some(({ comment }) => comment && isIn(comment)))
          app.logger.warn(`${name} lacks ${part}`);
      }
      for (const parameter of signatures[0].parameters ?? [])
        if (!parameter.comment) app.logger.warn(`${name} does not explain ${parameter.name}`);
    }
    for (const member of project.getReflectionsByKind(ReflectionKind.Method | ReflectionKind.Property)) {
      const isOfChunk =
        member.getFullName().startsWith(`${scope}/chunk.`) &&
        [member.parent.name, member.parent.parent.name].includes("Chunk");
      const comments = (member.signatures ?? [member]).map(({ comment }) => comment ?? member.comment);
      if (isOfChunk && !comments.every((comment) => comment && hasCost(comment)))
        app.logger.warn(`Chunk's ${member.name} lacks a cost`);
    }
  });
}
